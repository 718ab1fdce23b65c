<!-- Every operator on every pair of types, where no type is known before the program runs. -->
<program>
  <function name="show">
    <string><type><special name="child:0"/></type>:<special name="child:0"/></string>
  </function>
  <function name="row">
    <print><join separator=" | ">
      <call name="show"><special name="child:0"/></call><call name="show"><special name="child:1"/></call>
      <try><do><call name="show"><add><special name="child:0"/><special name="child:1"/></add></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><sub><special name="child:0"/><special name="child:1"/></sub></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><mul><special name="child:0"/><special name="child:1"/></mul></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><div><special name="child:0"/><special name="child:1"/></div></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><mod><special name="child:0"/><special name="child:1"/></mod></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><eq><special name="child:0"/><special name="child:1"/></eq></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><ne><special name="child:0"/><special name="child:1"/></ne></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><lt><special name="child:0"/><special name="child:1"/></lt></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><le><special name="child:0"/><special name="child:1"/></le></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><gt><special name="child:0"/><special name="child:1"/></gt></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><ge><special name="child:0"/><special name="child:1"/></ge></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><and><special name="child:0"/><special name="child:1"/></and></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><or><special name="child:0"/><special name="child:1"/></or></call></do><catch><special name="error"/></catch></try>
    </join></print>
  </function>
  <function name="rows">
    <call name="row"><special name="child:0"/><null/></call>
    <call name="row"><special name="child:0"/><false/></call>
    <call name="row"><special name="child:0"/><true/></call>
    <call name="row"><special name="child:0"/><int>0</int></call>
    <call name="row"><special name="child:0"/><int>-3</int></call>
    <call name="row"><special name="child:0"/><int>9223372036854775807</int></call>
    <call name="row"><special name="child:0"/><int>-9223372036854775808</int></call>
    <call name="row"><special name="child:0"/><float>-0</float></call>
    <call name="row"><special name="child:0"/><float>-3</float></call>
    <call name="row"><special name="child:0"/><float>2.5</float></call>
    <call name="row"><special name="child:0"/><float>nan</float></call>
    <call name="row"><special name="child:0"/><string/></call>
    <call name="row"><special name="child:0"/><string>aé</string></call>
  </function>
  <print>left | right | add | sub | mul | div | mod | eq | ne | lt | le | gt | ge | and | or</print>
  <call name="rows"><null/></call>
  <call name="rows"><false/></call>
  <call name="rows"><true/></call>
  <call name="rows"><int>0</int></call>
  <call name="rows"><int>-3</int></call>
  <call name="rows"><int>9223372036854775807</int></call>
  <call name="rows"><int>-9223372036854775808</int></call>
  <call name="rows"><float>-0</float></call>
  <call name="rows"><float>-3</float></call>
  <call name="rows"><float>2.5</float></call>
  <call name="rows"><float>nan</float></call>
  <call name="rows"><string/></call>
  <call name="rows"><string>aé</string></call>
</program>
