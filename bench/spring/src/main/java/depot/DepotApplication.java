package depot;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** A depot that lends tools to its members. */
@SpringBootApplication
public class DepotApplication {
  public static void main(String[] args) {
    SpringApplication.run(DepotApplication.class, args);
  }
}
