<!-- A call looks its function up before its children run, and keeps what it found. -->
<program>
  <function name="f">first</function>
  <print><call name="f"><function name="f">second</function></call></print>
  <print><call name="f"/></print>
  <function name="outer"><call name="later"><print>child</print></call></function>
  <print><try><do><call name="outer"/></do><catch><special name="error"/></catch></try></print>
  <function name="later">found</function>
  <print><call name="outer"/></print>
  <loop end="2">
    <print><try><do><call name="g"/></do><catch><special name="error"/></catch></try></print>
    <function name="g">defined in the first round</function>
  </loop>
</program>
