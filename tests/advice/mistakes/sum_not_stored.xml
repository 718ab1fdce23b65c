<program>
  <set var="n"><int>1</int></set>
  <add><get var="n"/><int>1</int></add>
  <print><get var="n"/></print>
</program>
