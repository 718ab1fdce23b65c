<!-- Euclid's algorithm. gcd.xe and gcd.xel are the same program: compare their checked trees. -->
<program>
  <function name="gcd">
    <set var="a"><special name="child:0"/></set>
    <set var="b"><special name="child:1"/></set>
    <if>
      <condition><eq><get var="b"/><int>0</int></eq></condition>
      <then><get var="a"/></then>
      <else>
        <call name="gcd">
          <get var="b"/>
          <mod><get var="a"/><get var="b"/></mod>
        </call>
      </else>
    </if>
  </function>

  <print><call name="gcd"><int>1071</int><int>462</int></call></print>
</program>
