<!-- Dynamic scope: "price" reads a currency that its caller's caller chose, and "total" takes any
     number of children by computing their names. -->
<program>
  <function name="price">
    <join><special name="child:0"/><special name="currency"/></join>
  </function>

  <function name="total">
    <set var="sum"><int>0</int></set>
    <loop>
      <if>
        <condition><lt><special name="iteration"/><special name="child_count"/></lt></condition>
        <then>
          <set var="item"><special><string>child:<special name="iteration"/></string></special></set>
          <print><space count="2"/><call name="price"><get var="item"/></call></print>
          <set var="sum"><add><get var="sum"/><get var="item"/></add></set>
          <continue/>
        </then>
      </if>
      <return/>
    </loop>
    <print>Total:<space/><call name="price"><get var="sum"/></call></print>
  </function>

  <call name="total" currency="euros"><int>4</int><float>2.5</float><int>12</int></call>
  <call name="total" currency="yen"><int>800</int><int>150</int></call>
</program>
