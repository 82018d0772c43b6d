package depot.member;

import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.NotBlank;

public class JoinForm {
  @NotBlank private String name;
  @NotBlank @Email private String email;
  @Postcode private String postcode;

  public String getName() {
    return name;
  }

  public void setName(String name) {
    this.name = name;
  }

  public String getEmail() {
    return email;
  }

  public void setEmail(String email) {
    this.email = email;
  }

  public String getPostcode() {
    return postcode;
  }

  public void setPostcode(String postcode) {
    this.postcode = postcode;
  }
}
