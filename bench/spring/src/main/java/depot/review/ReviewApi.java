package depot.review;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Size;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/api/tools/{toolId}/reviews")
class ReviewApi {
  record NewReview(@Min(1) @Max(5) int stars, @Size(max = 200) String remark) {}

  private final ReviewService reviews;

  ReviewApi(ReviewService reviews) {
    this.reviews = reviews;
  }

  @GetMapping
  Rating rating(@PathVariable long toolId) {
    return reviews.rating(toolId);
  }

  @PostMapping
  @ResponseStatus(HttpStatus.CREATED)
  void add(@PathVariable long toolId, @Valid @RequestBody NewReview request) {
    reviews.add(toolId, request.stars(), request.remark());
  }
}
