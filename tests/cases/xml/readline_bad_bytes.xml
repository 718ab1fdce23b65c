<!-- A line that is not UTF-8 is consumed, and the next one can be read. -->
<program>
  <loop end="4"><print>[<try><do><readline/></do><catch><special name="error"/></catch></try>]</print></loop>
</program>
