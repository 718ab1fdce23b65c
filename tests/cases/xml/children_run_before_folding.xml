<!-- All children are evaluated, in order, before the first step of a fold can fail. -->
<program>
  <print><try>
    <do><div><int>1</int><int>0</int><print>third</print><print>fourth</print></div></do>
    <catch><special name="error"/></catch>
  </try></print>
  <set var="x"><int>1</int></set>
  <print><add><get var="x"/><set var="x"><int>10</int></set></add></print>
  <print><add><get var="x"/><set var="x"><int>100</int></set><get var="x"/><get var="x"/><get var="x"/></add></print>
  <print><lt><int>2</int><int>1</int><int><print>3</print></int></lt></print>
  <print><lt><int>1</int><int>2</int><int>3</int><int>4</int><int>5</int><get var="x"/></lt></print>
  <set var="s">a</set>
  <set var="s"><string><get var="s"/><get var="s"/><set var="s">b</set><get var="s"/></string></set>
  <print><get var="s"/></print>
</program>
