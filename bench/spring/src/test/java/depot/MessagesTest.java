package depot;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;
import java.util.Set;
import org.junit.jupiter.api.Test;

class MessagesTest {
  @Test
  void germanIsComplete() throws IOException {
    assertThat(keysOf("messages_de")).isEqualTo(keysOf("messages"));
  }

  @Test
  void frenchHasNoUnknownKey() throws IOException {
    assertThat(keysOf("messages")).containsAll(keysOf("messages_fr"));
  }

  private Set<String> keysOf(String bundle) throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/" + bundle + ".properties")) {
      var properties = new Properties();
      properties.load(in);
      return properties.stringPropertyNames();
    }
  }
}
