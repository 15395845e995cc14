<configuration>
  <!-- Standard output is for what the commands print. -->
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ss.SSSXXX} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="dev.setpoint" level="INFO"/>
  <!-- It logs a port in use with a stack trace, which the command line reports in a sentence. -->
  <logger name="io.micronaut.http.server.netty.NettyHttpServer" level="OFF"/>
  <root level="WARN">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
