<program>
  <set var="apples">3</set>
  <print><add><get var="apples"/><int>2</int></add></print>
</program>
