<!-- A name is any string, including those that the checker or a back end might use itself. -->
<program>
  <set var="">a</set><set var="a b">b</set><set var="a_b">c</set><set var="%iteration">d</set>
  <set var="1:2">e</set><set var="x.0">f</set><set var="(&quot;;&#10;">g</set><set var="self">h</set>
  <function name="main">i</function>
  <function name="fn é()"><special name="a-b"/></function>
  <loop end="1"><print>
    <get var=""/><get var="a b"/><get var="a_b"/><get var="%iteration"/><get var="1:2"/><get var="x.0"/>
    <get var="(&quot;;&#10;"/><get var="self"/><call name="main"/><call name="fn é()" a-b="j"/>
    <special name="iteration"/>
  </print></loop>
</program>
