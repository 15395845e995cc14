<configuration>
  <appender name="console" class="ch.qos.logback.core.ConsoleAppender">
    <encoder>
      <pattern>%level %logger{30} %msg%n</pattern>
    </encoder>
  </appender>
  <!-- The embedded PostgreSQL is one release older than the one that jOOQ names. -->
  <logger name="org.jooq.impl.DefaultExecuteContext.logVersionSupport" level="ERROR"/>
  <root level="WARN">
    <appender-ref ref="console"/>
  </root>
</configuration>
