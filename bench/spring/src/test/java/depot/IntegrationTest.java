package depot;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;

import depot.notice.Outbox;
import java.time.Clock;
import org.junit.jupiter.api.BeforeEach;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.context.SpringBootTest;
import org.springframework.boot.test.context.TestConfiguration;
import org.springframework.cache.CacheManager;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Import;
import org.springframework.context.annotation.Primary;
import org.springframework.http.MediaType;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.test.web.servlet.ResultActions;
import org.springframework.transaction.annotation.Transactional;

/** The whole application on a fixed day. Each test is rolled back. */
@SpringBootTest
@AutoConfigureMockMvc
@Transactional
@Import(IntegrationTest.FixedClock.class)
public abstract class IntegrationTest {
  @TestConfiguration
  static class FixedClock {
    @Bean
    @Primary
    Clock fixedClock() {
      return Fixtures.CLOCK;
    }
  }

  @Autowired protected MockMvc mvc;
  @Autowired protected Outbox outbox;
  @Autowired private CacheManager caches;

  @BeforeEach
  void forgetEarlierTests() {
    outbox.drain();
    caches.getCacheNames().forEach(name -> caches.getCache(name).clear());
  }

  protected ResultActions postJson(String path, String body) throws Exception {
    return mvc.perform(post(path).contentType(MediaType.APPLICATION_JSON).content(body));
  }

  protected ResultActions lend(long toolId, long memberId) throws Exception {
    return postJson("/api/loans", "{\"toolId\":" + toolId + ",\"memberId\":" + memberId + "}");
  }
}
