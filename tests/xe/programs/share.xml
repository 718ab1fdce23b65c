<program>
  <function name="share">
    <div><int>12</int><special name="child:0" /></div>
  </function>
  <set var="total"><int>0</int></set>
  <loop end="2">
    <try>
      <do>
        <set var="total">
          <call name="share"><special name="iteration" /></call>
        </set>
      </do>
      <catch><print>Oops: <special name="error" /></print></catch>
    </try>
  </loop>
  <print newline="false"><get var="total" /></print>
</program>
