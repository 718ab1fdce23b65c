<!-- Every operator on every pair of types that inference can prove, so that typed operations run. -->
<program>
  <function name="show">
    <string><type><special name="child:0"/></type>:<special name="child:0"/></string>
  </function>
  <set var="null"><null/></set>
  <set var="bool"><true/></set>
  <set var="int"><int>-7</int></set>
  <set var="float"><float>2.5</float></set>
  <set var="string"><string>ab</string></set>
  <print>types | add | sub | mul | div | mod | eq | ne | lt | le | gt | ge | and | or</print>
  <print><join separator=" | "><type><get var="null"/><get var="null"/></type>
    <call name="show"><add><get var="null"/><get var="null"/></add></call>
    <try><do><call name="show"><sub><get var="null"/><get var="null"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="null"/><get var="null"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="null"/><get var="null"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="null"/><get var="null"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="null"/><get var="null"/></eq>
    <ne><get var="null"/><get var="null"/></ne>
    <lt><get var="null"/><get var="null"/></lt>
    <le><get var="null"/><get var="null"/></le>
    <gt><get var="null"/><get var="null"/></gt>
    <ge><get var="null"/><get var="null"/></ge>
    <and><get var="null"/><get var="null"/></and>
    <or><get var="null"/><get var="null"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="null"/><get var="bool"/></type>
    <call name="show"><add><get var="null"/><get var="bool"/></add></call>
    <try><do><call name="show"><sub><get var="null"/><get var="bool"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="null"/><get var="bool"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="null"/><get var="bool"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="null"/><get var="bool"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="null"/><get var="bool"/></eq>
    <ne><get var="null"/><get var="bool"/></ne>
    <lt><get var="null"/><get var="bool"/></lt>
    <le><get var="null"/><get var="bool"/></le>
    <gt><get var="null"/><get var="bool"/></gt>
    <ge><get var="null"/><get var="bool"/></ge>
    <and><get var="null"/><get var="bool"/></and>
    <or><get var="null"/><get var="bool"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="null"/><get var="int"/></type>
    <call name="show"><add><get var="null"/><get var="int"/></add></call>
    <try><do><call name="show"><sub><get var="null"/><get var="int"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="null"/><get var="int"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="null"/><get var="int"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="null"/><get var="int"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="null"/><get var="int"/></eq>
    <ne><get var="null"/><get var="int"/></ne>
    <lt><get var="null"/><get var="int"/></lt>
    <le><get var="null"/><get var="int"/></le>
    <gt><get var="null"/><get var="int"/></gt>
    <ge><get var="null"/><get var="int"/></ge>
    <and><get var="null"/><get var="int"/></and>
    <or><get var="null"/><get var="int"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="null"/><get var="float"/></type>
    <call name="show"><add><get var="null"/><get var="float"/></add></call>
    <try><do><call name="show"><sub><get var="null"/><get var="float"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="null"/><get var="float"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="null"/><get var="float"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="null"/><get var="float"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="null"/><get var="float"/></eq>
    <ne><get var="null"/><get var="float"/></ne>
    <lt><get var="null"/><get var="float"/></lt>
    <le><get var="null"/><get var="float"/></le>
    <gt><get var="null"/><get var="float"/></gt>
    <ge><get var="null"/><get var="float"/></ge>
    <and><get var="null"/><get var="float"/></and>
    <or><get var="null"/><get var="float"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="null"/><get var="string"/></type>
    <call name="show"><add><get var="null"/><get var="string"/></add></call>
    <try><do><call name="show"><sub><get var="null"/><get var="string"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="null"/><get var="string"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="null"/><get var="string"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="null"/><get var="string"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="null"/><get var="string"/></eq>
    <ne><get var="null"/><get var="string"/></ne>
    <lt><get var="null"/><get var="string"/></lt>
    <le><get var="null"/><get var="string"/></le>
    <gt><get var="null"/><get var="string"/></gt>
    <ge><get var="null"/><get var="string"/></ge>
    <and><get var="null"/><get var="string"/></and>
    <or><get var="null"/><get var="string"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="bool"/><get var="null"/></type>
    <call name="show"><add><get var="bool"/><get var="null"/></add></call>
    <try><do><call name="show"><sub><get var="bool"/><get var="null"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="bool"/><get var="null"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="bool"/><get var="null"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="bool"/><get var="null"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="bool"/><get var="null"/></eq>
    <ne><get var="bool"/><get var="null"/></ne>
    <lt><get var="bool"/><get var="null"/></lt>
    <le><get var="bool"/><get var="null"/></le>
    <gt><get var="bool"/><get var="null"/></gt>
    <ge><get var="bool"/><get var="null"/></ge>
    <and><get var="bool"/><get var="null"/></and>
    <or><get var="bool"/><get var="null"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="bool"/><get var="bool"/></type>
    <call name="show"><add><get var="bool"/><get var="bool"/></add></call>
    <try><do><call name="show"><sub><get var="bool"/><get var="bool"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="bool"/><get var="bool"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="bool"/><get var="bool"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="bool"/><get var="bool"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="bool"/><get var="bool"/></eq>
    <ne><get var="bool"/><get var="bool"/></ne>
    <lt><get var="bool"/><get var="bool"/></lt>
    <le><get var="bool"/><get var="bool"/></le>
    <gt><get var="bool"/><get var="bool"/></gt>
    <ge><get var="bool"/><get var="bool"/></ge>
    <and><get var="bool"/><get var="bool"/></and>
    <or><get var="bool"/><get var="bool"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="bool"/><get var="int"/></type>
    <call name="show"><add><get var="bool"/><get var="int"/></add></call>
    <try><do><call name="show"><sub><get var="bool"/><get var="int"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="bool"/><get var="int"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="bool"/><get var="int"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="bool"/><get var="int"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="bool"/><get var="int"/></eq>
    <ne><get var="bool"/><get var="int"/></ne>
    <lt><get var="bool"/><get var="int"/></lt>
    <le><get var="bool"/><get var="int"/></le>
    <gt><get var="bool"/><get var="int"/></gt>
    <ge><get var="bool"/><get var="int"/></ge>
    <and><get var="bool"/><get var="int"/></and>
    <or><get var="bool"/><get var="int"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="bool"/><get var="float"/></type>
    <call name="show"><add><get var="bool"/><get var="float"/></add></call>
    <try><do><call name="show"><sub><get var="bool"/><get var="float"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="bool"/><get var="float"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="bool"/><get var="float"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="bool"/><get var="float"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="bool"/><get var="float"/></eq>
    <ne><get var="bool"/><get var="float"/></ne>
    <lt><get var="bool"/><get var="float"/></lt>
    <le><get var="bool"/><get var="float"/></le>
    <gt><get var="bool"/><get var="float"/></gt>
    <ge><get var="bool"/><get var="float"/></ge>
    <and><get var="bool"/><get var="float"/></and>
    <or><get var="bool"/><get var="float"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="bool"/><get var="string"/></type>
    <call name="show"><add><get var="bool"/><get var="string"/></add></call>
    <try><do><call name="show"><sub><get var="bool"/><get var="string"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="bool"/><get var="string"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="bool"/><get var="string"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="bool"/><get var="string"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="bool"/><get var="string"/></eq>
    <ne><get var="bool"/><get var="string"/></ne>
    <lt><get var="bool"/><get var="string"/></lt>
    <le><get var="bool"/><get var="string"/></le>
    <gt><get var="bool"/><get var="string"/></gt>
    <ge><get var="bool"/><get var="string"/></ge>
    <and><get var="bool"/><get var="string"/></and>
    <or><get var="bool"/><get var="string"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="int"/><get var="null"/></type>
    <call name="show"><add><get var="int"/><get var="null"/></add></call>
    <try><do><call name="show"><sub><get var="int"/><get var="null"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="int"/><get var="null"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="int"/><get var="null"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="int"/><get var="null"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="int"/><get var="null"/></eq>
    <ne><get var="int"/><get var="null"/></ne>
    <lt><get var="int"/><get var="null"/></lt>
    <le><get var="int"/><get var="null"/></le>
    <gt><get var="int"/><get var="null"/></gt>
    <ge><get var="int"/><get var="null"/></ge>
    <and><get var="int"/><get var="null"/></and>
    <or><get var="int"/><get var="null"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="int"/><get var="bool"/></type>
    <call name="show"><add><get var="int"/><get var="bool"/></add></call>
    <try><do><call name="show"><sub><get var="int"/><get var="bool"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="int"/><get var="bool"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="int"/><get var="bool"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="int"/><get var="bool"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="int"/><get var="bool"/></eq>
    <ne><get var="int"/><get var="bool"/></ne>
    <lt><get var="int"/><get var="bool"/></lt>
    <le><get var="int"/><get var="bool"/></le>
    <gt><get var="int"/><get var="bool"/></gt>
    <ge><get var="int"/><get var="bool"/></ge>
    <and><get var="int"/><get var="bool"/></and>
    <or><get var="int"/><get var="bool"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="int"/><get var="int"/></type>
    <call name="show"><add><get var="int"/><get var="int"/></add></call>
    <try><do><call name="show"><sub><get var="int"/><get var="int"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="int"/><get var="int"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="int"/><get var="int"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="int"/><get var="int"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="int"/><get var="int"/></eq>
    <ne><get var="int"/><get var="int"/></ne>
    <lt><get var="int"/><get var="int"/></lt>
    <le><get var="int"/><get var="int"/></le>
    <gt><get var="int"/><get var="int"/></gt>
    <ge><get var="int"/><get var="int"/></ge>
    <and><get var="int"/><get var="int"/></and>
    <or><get var="int"/><get var="int"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="int"/><get var="float"/></type>
    <call name="show"><add><get var="int"/><get var="float"/></add></call>
    <try><do><call name="show"><sub><get var="int"/><get var="float"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="int"/><get var="float"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="int"/><get var="float"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="int"/><get var="float"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="int"/><get var="float"/></eq>
    <ne><get var="int"/><get var="float"/></ne>
    <lt><get var="int"/><get var="float"/></lt>
    <le><get var="int"/><get var="float"/></le>
    <gt><get var="int"/><get var="float"/></gt>
    <ge><get var="int"/><get var="float"/></ge>
    <and><get var="int"/><get var="float"/></and>
    <or><get var="int"/><get var="float"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="int"/><get var="string"/></type>
    <call name="show"><add><get var="int"/><get var="string"/></add></call>
    <try><do><call name="show"><sub><get var="int"/><get var="string"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="int"/><get var="string"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="int"/><get var="string"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="int"/><get var="string"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="int"/><get var="string"/></eq>
    <ne><get var="int"/><get var="string"/></ne>
    <lt><get var="int"/><get var="string"/></lt>
    <le><get var="int"/><get var="string"/></le>
    <gt><get var="int"/><get var="string"/></gt>
    <ge><get var="int"/><get var="string"/></ge>
    <and><get var="int"/><get var="string"/></and>
    <or><get var="int"/><get var="string"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="float"/><get var="null"/></type>
    <call name="show"><add><get var="float"/><get var="null"/></add></call>
    <try><do><call name="show"><sub><get var="float"/><get var="null"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="float"/><get var="null"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="float"/><get var="null"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="float"/><get var="null"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="float"/><get var="null"/></eq>
    <ne><get var="float"/><get var="null"/></ne>
    <lt><get var="float"/><get var="null"/></lt>
    <le><get var="float"/><get var="null"/></le>
    <gt><get var="float"/><get var="null"/></gt>
    <ge><get var="float"/><get var="null"/></ge>
    <and><get var="float"/><get var="null"/></and>
    <or><get var="float"/><get var="null"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="float"/><get var="bool"/></type>
    <call name="show"><add><get var="float"/><get var="bool"/></add></call>
    <try><do><call name="show"><sub><get var="float"/><get var="bool"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="float"/><get var="bool"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="float"/><get var="bool"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="float"/><get var="bool"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="float"/><get var="bool"/></eq>
    <ne><get var="float"/><get var="bool"/></ne>
    <lt><get var="float"/><get var="bool"/></lt>
    <le><get var="float"/><get var="bool"/></le>
    <gt><get var="float"/><get var="bool"/></gt>
    <ge><get var="float"/><get var="bool"/></ge>
    <and><get var="float"/><get var="bool"/></and>
    <or><get var="float"/><get var="bool"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="float"/><get var="int"/></type>
    <call name="show"><add><get var="float"/><get var="int"/></add></call>
    <try><do><call name="show"><sub><get var="float"/><get var="int"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="float"/><get var="int"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="float"/><get var="int"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="float"/><get var="int"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="float"/><get var="int"/></eq>
    <ne><get var="float"/><get var="int"/></ne>
    <lt><get var="float"/><get var="int"/></lt>
    <le><get var="float"/><get var="int"/></le>
    <gt><get var="float"/><get var="int"/></gt>
    <ge><get var="float"/><get var="int"/></ge>
    <and><get var="float"/><get var="int"/></and>
    <or><get var="float"/><get var="int"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="float"/><get var="float"/></type>
    <call name="show"><add><get var="float"/><get var="float"/></add></call>
    <try><do><call name="show"><sub><get var="float"/><get var="float"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="float"/><get var="float"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="float"/><get var="float"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="float"/><get var="float"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="float"/><get var="float"/></eq>
    <ne><get var="float"/><get var="float"/></ne>
    <lt><get var="float"/><get var="float"/></lt>
    <le><get var="float"/><get var="float"/></le>
    <gt><get var="float"/><get var="float"/></gt>
    <ge><get var="float"/><get var="float"/></ge>
    <and><get var="float"/><get var="float"/></and>
    <or><get var="float"/><get var="float"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="float"/><get var="string"/></type>
    <call name="show"><add><get var="float"/><get var="string"/></add></call>
    <try><do><call name="show"><sub><get var="float"/><get var="string"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="float"/><get var="string"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="float"/><get var="string"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="float"/><get var="string"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="float"/><get var="string"/></eq>
    <ne><get var="float"/><get var="string"/></ne>
    <lt><get var="float"/><get var="string"/></lt>
    <le><get var="float"/><get var="string"/></le>
    <gt><get var="float"/><get var="string"/></gt>
    <ge><get var="float"/><get var="string"/></ge>
    <and><get var="float"/><get var="string"/></and>
    <or><get var="float"/><get var="string"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="string"/><get var="null"/></type>
    <call name="show"><add><get var="string"/><get var="null"/></add></call>
    <try><do><call name="show"><sub><get var="string"/><get var="null"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="string"/><get var="null"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="string"/><get var="null"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="string"/><get var="null"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="string"/><get var="null"/></eq>
    <ne><get var="string"/><get var="null"/></ne>
    <lt><get var="string"/><get var="null"/></lt>
    <le><get var="string"/><get var="null"/></le>
    <gt><get var="string"/><get var="null"/></gt>
    <ge><get var="string"/><get var="null"/></ge>
    <and><get var="string"/><get var="null"/></and>
    <or><get var="string"/><get var="null"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="string"/><get var="bool"/></type>
    <call name="show"><add><get var="string"/><get var="bool"/></add></call>
    <try><do><call name="show"><sub><get var="string"/><get var="bool"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="string"/><get var="bool"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="string"/><get var="bool"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="string"/><get var="bool"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="string"/><get var="bool"/></eq>
    <ne><get var="string"/><get var="bool"/></ne>
    <lt><get var="string"/><get var="bool"/></lt>
    <le><get var="string"/><get var="bool"/></le>
    <gt><get var="string"/><get var="bool"/></gt>
    <ge><get var="string"/><get var="bool"/></ge>
    <and><get var="string"/><get var="bool"/></and>
    <or><get var="string"/><get var="bool"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="string"/><get var="int"/></type>
    <call name="show"><add><get var="string"/><get var="int"/></add></call>
    <try><do><call name="show"><sub><get var="string"/><get var="int"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="string"/><get var="int"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="string"/><get var="int"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="string"/><get var="int"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="string"/><get var="int"/></eq>
    <ne><get var="string"/><get var="int"/></ne>
    <lt><get var="string"/><get var="int"/></lt>
    <le><get var="string"/><get var="int"/></le>
    <gt><get var="string"/><get var="int"/></gt>
    <ge><get var="string"/><get var="int"/></ge>
    <and><get var="string"/><get var="int"/></and>
    <or><get var="string"/><get var="int"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="string"/><get var="float"/></type>
    <call name="show"><add><get var="string"/><get var="float"/></add></call>
    <try><do><call name="show"><sub><get var="string"/><get var="float"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="string"/><get var="float"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="string"/><get var="float"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="string"/><get var="float"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="string"/><get var="float"/></eq>
    <ne><get var="string"/><get var="float"/></ne>
    <lt><get var="string"/><get var="float"/></lt>
    <le><get var="string"/><get var="float"/></le>
    <gt><get var="string"/><get var="float"/></gt>
    <ge><get var="string"/><get var="float"/></ge>
    <and><get var="string"/><get var="float"/></and>
    <or><get var="string"/><get var="float"/></or>
  </join></print>
  <print><join separator=" | "><type><get var="string"/><get var="string"/></type>
    <call name="show"><add><get var="string"/><get var="string"/></add></call>
    <try><do><call name="show"><sub><get var="string"/><get var="string"/></sub></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mul><get var="string"/><get var="string"/></mul></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><div><get var="string"/><get var="string"/></div></call></do><catch><special name="error"/></catch></try>
    <try><do><call name="show"><mod><get var="string"/><get var="string"/></mod></call></do><catch><special name="error"/></catch></try>
    <eq><get var="string"/><get var="string"/></eq>
    <ne><get var="string"/><get var="string"/></ne>
    <lt><get var="string"/><get var="string"/></lt>
    <le><get var="string"/><get var="string"/></le>
    <gt><get var="string"/><get var="string"/></gt>
    <ge><get var="string"/><get var="string"/></ge>
    <and><get var="string"/><get var="string"/></and>
    <or><get var="string"/><get var="string"/></or>
  </join></print>
</program>
