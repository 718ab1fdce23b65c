<program>
  <loop times="3"><print>Hi</print></loop>
</program>
