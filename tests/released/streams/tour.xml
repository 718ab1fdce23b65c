<?xml version="1.0"?>
<!-- Every token, node and operation of XMLang. -->
<program>
  <function name="dynamic">
    <set var="a"><special name="child:0"/></set>
    <set var="b"><special><string>child:<int>1</int></string></special></set>
    <print><join separator=', '>
      <add><get var="a"/><get var="b"/></add> <sub><get var="a"/><get var="b"/></sub>
      <mul><get var="a"/><get var="b"/></mul> <div><get var="a"/><get var="b"/></div>
      <mod><get var="a"/><get var="b"/></mod> <neg><get var="a"/></neg> <abs><get var="a"/></abs>
      <eq><get var="a"/><get var="b"/></eq> <ne><get var="a"/><get var="b"/></ne>
      <lt><get var="a"/><get var="b"/></lt> <le><get var="a"/><get var="b"/></le>
      <gt><get var="a"/><get var="b"/></gt> <ge><get var="a"/><get var="b"/></ge>
      <int><get var="a"/></int> <float><get var="a"/></float> <bool><get var="a"/></bool>
      <trim><get var="a"/></trim> <type><get var="a"/></type> <unwrap><get var="a"/></unwrap>
    </join></print>
  </function>
  <call name="dynamic"><int>7</int><float>2.5</float></call>
  <call name="dynamic"><float>-1</float><true/></call>

  <set var="i"><rand min="1" max="1000"/></set>
  <set var="f"><float>0.5</float></set>
  <set var="s"><trim><readline/></trim></set>
  <print><join>
    <add><get var="i"/><int>2</int></add> <sub><get var="i"/><int>2</int></sub>
    <mul><get var="i"/><int>2</int></mul> <div><get var="i"/><int>2</int></div>
    <mod><get var="i"/><int>2</int></mod> <eq><get var="i"/><int>2</int></eq>
    <ne><get var="i"/><int>2</int></ne> <lt><get var="i"/><int>2</int></lt>
    <le><get var="i"/><int>2</int></le> <gt><get var="i"/><int>2</int></gt>
    <ge><get var="i"/><int>2</int></ge>
    <add><get var="f"/><get var="f"/></add> <sub><get var="f"/><get var="f"/></sub>
    <mul><get var="f"/><get var="f"/></mul> <div><get var="f"/><get var="f"/></div>
    <mod><get var="f"/><get var="f"/></mod> <neg><get var="f"/></neg>
    <lt><get var="f"/><get var="f"/></lt> <le><get var="f"/><get var="f"/></le>
    <gt><get var="f"/><get var="f"/></gt> <ge><get var="f"/><get var="f"/></ge>
    <add><get var="s"/>&lt;&#233;<![CDATA[&]]></add> <eq><get var="s"/>Ada</eq> <ne><get var="s"/>Ada</ne>
    <contains><get var="s"/>d</contains> <starts-with><get var="s"/>A</starts-with>
    <ends-with><get var="s"/>A</ends-with>
    <not><and><true/><or><false/><get var="s"/></or></and></not> <null/>
  </join></print>

  <loop end="3">
    <if>
      <condition><lt><special name="iteration"/><int>1</int></lt></condition>
      <then><continue/></then>
    </if>
    <try>
      <do><throw>round<space/><special name="iteration"/></throw></do>
      <catch><print><special name="error"/></print></catch>
    </try>
    <return/>
  </loop>
  <print><block><return>early</return>late</block></print>
  <delay duration="0"/>
  <exit code="3"/>
</program>
