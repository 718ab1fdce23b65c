<program>
  <if>
    <condition><true/></condition>
    <print>yes</print>
  </if>
</program>
