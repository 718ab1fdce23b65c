<!-- The code is taken modulo 256, and no catch runs. -->
<program>
  <function name="stop"><delay duration="1"/><delay>-5</delay><exit code="-2"/></function>
  <try><do><print newline="false">bye</print><call name="stop"/></do><catch><print>caught</print></catch></try>
</program>
