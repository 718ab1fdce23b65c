<program>
  <print>Hello<print>
  <print>Bye</print>
</program>
