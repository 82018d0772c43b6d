package depot.member;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.Locale;

@Entity
public class Member {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private String name;
  private String email;
  private String postcode;
  private String language;

  protected Member() {}

  public Member(String name, String email, String postcode, Locale locale) {
    this.name = name;
    this.email = email;
    this.postcode = postcode;
    this.language = locale.getLanguage();
  }

  public Long getId() {
    return id;
  }

  public String getName() {
    return name;
  }

  public String getEmail() {
    return email;
  }

  public String getMaskedEmail() {
    return email.charAt(0) + "***" + email.substring(email.indexOf('@'));
  }

  public Locale getLocale() {
    return Locale.forLanguageTag(language);
  }
}
