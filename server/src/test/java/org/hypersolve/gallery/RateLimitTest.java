package org.hypersolve.gallery;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RateLimitTest {
    @ParameterizedTest
    @CsvSource({
        "127.0.0.9, 127.0.0.9",
        "127.0.0.9:4711, 127.0.0.9",
        "::ffff:127.0.0.9, 127.0.0.9",
        "2001:db8:0:1::5, 20010db800000001",
        "[2001:db8:0:1:ffff::6]:4711, 20010db800000001",
        "2001:db8:0:2::5, 20010db800000002"
    })
    void countsAHostOnceHoweverItsAddressIsWritten(String address, String network) {
        assertThat(RateLimit.network(address)).isEqualTo(network);
    }
}
