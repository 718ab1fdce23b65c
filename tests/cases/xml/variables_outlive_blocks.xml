<!-- A variable belongs to its whole function, wherever it is set. -->
<program>
  <block><set var="inner"><int>1</int></set></block>
  <print><get var="inner"/></print>
  <loop end="3">
    <print><get var="previous">none yet</get></print>
    <set var="previous"><special name="iteration"/></set>
  </loop>
  <if><condition><false/></condition><then><set var="skipped">set</set></then></if>
  <print><get var="skipped"/><space/><get var="skipped">default</get></print>
  <try><do><set var="a">before</set><throw/><set var="a">after</set></do><catch/></try>
  <print><get var="a"/></print>
  <block><set var="empty"><null/></set></block>
  <print><get var="empty">default</get></print>
  <print><get><string>la<string>te</string></string></get></print>
  <set var="late">now</set>
  <print><get><string>la<string>te</string></string></get></print>
</program>
