<!-- An error, a return and a continue each abandon strings, large ints and specials that were in use. -->
<program>
  <function name="dig">
    <set var="kept"><mul>ab<special name="child:0"/></mul></set>
    <if>
      <condition><eq><special name="child:0"/><int>0</int></eq></condition>
      <then><throw>bottom of<space/><special name="top"/></throw></then>
    </if>
    <join><get var="kept"/><int>9000000000000000000</int><call name="dig"><sub><special name="child:0"/><int>1</int></sub></call></join>
  </function>
  <print><try><do><call name="dig" top="the well"><int>50</int></call></do><catch><special name="error"/></catch></try></print>
  <print><block><join><mul>x<int>3</int></mul><try><do><mul>y<int>3</int></mul></do><catch/></try><return><mul>z<int>3</int></mul></return></join></block></print>
  <set var="log"><string/></set>
  <loop end="3">
    <set var="log"><string><get var="log"/><special name="iteration"/></string></set>
    <set var="log"><add><get var="log"/><try><do><throw>e</throw></do><catch><join><special name="error"/><continue/></join></catch></try></add></set>
  </loop>
  <try><do><set var="log"><add><get var="log"/><throw/></add></set></do><catch/></try>
  <print><get var="log"/></print>
</program>
