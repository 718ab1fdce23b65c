<!-- Every operator of one child, on every type. -->
<program>
  <function name="show">
    <string><type><special name="child:0"/></type>:<special name="child:0"/></string>
  </function>
  <function name="row">
    <print><join separator=" | ">
      <call name="show"><special name="child:0"/></call>
      <try><do><call name="show"><neg><special name="child:0"/></neg></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><abs><special name="child:0"/></abs></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><not><special name="child:0"/></not></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><int><special name="child:0"/></int></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><float><special name="child:0"/></float></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><bool><special name="child:0"/></bool></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><string><special name="child:0"/></string></call></do><catch><special name="error"/></catch></try>
      <try><do><call name="show"><trim><special name="child:0"/></trim></call></do><catch><special name="error"/></catch></try>
    </join></print>
  </function>
  <print>value | neg | abs | not | int | float | bool | string | trim</print>
  <call name="row"><null/></call>
  <call name="row"><false/></call>
  <call name="row"><true/></call>
  <call name="row"><int>0</int></call>
  <call name="row"><int>-3</int></call>
  <call name="row"><int>9223372036854775807</int></call>
  <call name="row"><int>-9223372036854775808</int></call>
  <call name="row"><float>-0</float></call>
  <call name="row"><float>-3</float></call>
  <call name="row"><float>2.5</float></call>
  <call name="row"><float>nan</float></call>
  <call name="row"><string/></call>
  <call name="row"><string>aé</string></call>
  <call name="row"><float>-inf</float></call>
  <call name="row"><float>1e19</float></call>
  <call name="row">+12</call>
  <call name="row">1e3</call>
  <call name="row">OFF</call>
  <set var="n"><int>-9223372036854775807</int></set>
  <print><neg><get var="n"/></neg><space/><bool><get var="n"/></bool></print>
  <print><try><do><neg><sub><get var="n"/><int>1</int></sub></neg></do><catch><special name="error"/></catch></try></print>
</program>
