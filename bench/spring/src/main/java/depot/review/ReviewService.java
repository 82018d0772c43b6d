package depot.review;

import depot.catalog.CatalogService;
import org.springframework.cache.annotation.CacheEvict;
import org.springframework.cache.annotation.Cacheable;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

@Service
@Transactional
public class ReviewService {
  private final ReviewRepository reviews;
  private final CatalogService catalog;

  ReviewService(ReviewRepository reviews, CatalogService catalog) {
    this.reviews = reviews;
    this.catalog = catalog;
  }

  @Cacheable("ratings")
  public Rating rating(long toolId) {
    return Rating.of(reviews.findByToolIdOrderByIdDesc(toolId));
  }

  @CacheEvict(cacheNames = "ratings", key = "#toolId")
  public void add(long toolId, int stars, String remark) {
    reviews.save(new Review(catalog.require(toolId).getId(), stars, remark));
  }
}
