<program>
  <loop start="9223372036854775806"><print><special name="iteration"/></print></loop>
</program>
