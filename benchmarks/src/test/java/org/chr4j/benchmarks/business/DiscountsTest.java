package org.chr4j.benchmarks.business;

import static com.google.common.truth.Truth.assertThat;

import org.chr4j.benchmarks.business.shop.ShopHandler;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DiscountsTest {
  @Test
  void anOrderKeepsOnlyItsBestDiscountAndIsReviewedOverTheLimit() {
    var shop = new ShopHandler();
    shop.customer(1, Shop.Tier.GOLD, "north", 15_000);
    shop.product(7, "tea");
    shop.promotion("tea", "north", 12);
    shop.promotion("tea", "south", 20);
    shop.order(1, 1, 12_000);
    shop.item(1, 7, 10);
    shop.order(2, 1, 16_000);
    shop.order(3, 1, 500);

    assertThat(shop.discountConstraints())
        .containsExactly(new Shop.Discount(1, 12), new Shop.Discount(2, 10));
    assertThat(shop.reviewConstraints()).containsExactly(new Shop.Review(2));
  }

  @Test
  @Tag("external")
  void droolsAgrees() {
    assertThat(new DiscountsOnDrools(300).runOnce()).isEqualTo(new Discounts(300).runOnce());
  }
}
