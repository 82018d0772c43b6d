package depot.member;

import depot.common.RuleException;
import jakarta.validation.Valid;
import java.util.Locale;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;

@Controller
@RequestMapping("/members")
class MemberPages {
  private final MemberService members;

  MemberPages(MemberService members) {
    this.members = members;
  }

  @GetMapping("/new")
  String form(Model model) {
    model.addAttribute("form", new JoinForm());
    return "member/join";
  }

  @PostMapping
  String join(@Valid @ModelAttribute("form") JoinForm form, BindingResult errors, Locale locale) {
    if (errors.hasErrors()) {
      return "member/join";
    }
    try {
      return "redirect:/members/" + members.join(form, locale).getId();
    } catch (RuleException e) {
      errors.rejectValue("email", e.getMessage());
      return "member/join";
    }
  }

  @GetMapping("/{id}")
  String profile(@PathVariable long id, Model model) {
    model.addAttribute("member", members.require(id));
    return "member/profile";
  }
}
