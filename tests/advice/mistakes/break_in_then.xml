<program>
  <loop end="10">
    <if>
      <condition><eq><special name="iteration"/><int>3</int></eq></condition>
      <then><break/></then>
    </if>
    <print><special name="iteration"/></print>
  </loop>
</program>
