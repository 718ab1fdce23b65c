<!-- The limit on a string is found before any memory is taken. -->
<program>
  <print><try><do><mul>ab<int>536870913</int></mul></do><catch><special name="error"/></catch></try></print>
  <print><try><do><space count="1073741825"/></do><catch><special name="error"/></catch></try></print>
  <print>[<mul><string/><int>-9223372036854775808</int></mul>]</print>
  <print><eq><space count="100"/><mul><space/><int>100</int></mul></eq></print>
</program>
