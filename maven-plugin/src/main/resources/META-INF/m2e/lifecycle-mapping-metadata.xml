<?xml version="1.0" encoding="UTF-8"?>
<!-- Eclipse compiles at every save and owns its output folder, so m2e must run none of the goals. -->
<lifecycleMappingMetadata>
  <pluginExecutions>
    <pluginExecution>
      <pluginExecutionFilter>
        <goals>
          <goal>erase</goal>
          <goal>check</goal>
          <goal>check-no-fork</goal>
          <goal>baseline</goal>
        </goals>
      </pluginExecutionFilter>
      <action>
        <ignore/>
      </action>
    </pluginExecution>
  </pluginExecutions>
</lifecycleMappingMetadata>
