<program>
  <set var="name">Ada</set>
  <print>Hello<space/><name/></print>
</program>
