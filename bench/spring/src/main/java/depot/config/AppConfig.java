package depot.config;

import java.time.Clock;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.cache.annotation.EnableCaching;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;

@Configuration
@EnableCaching
@EnableConfigurationProperties(DepotProperties.class)
class AppConfig {
  @Bean
  Clock clock() {
    return Clock.systemUTC();
  }
}
