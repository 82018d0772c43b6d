package depot.review;

import java.util.List;

public record Rating(int count, double average, List<String> remarks) {
  static Rating of(List<Review> reviews) {
    double mean = reviews.stream().mapToInt(Review::getStars).average().orElse(0);
    List<String> remarks =
        reviews.stream().map(Review::getRemark).filter(remark -> remark != null && !remark.isBlank()).toList();
    return new Rating(reviews.size(), Math.round(mean * 10) / 10.0, remarks);
  }
}
