package org.hypersolve.gallery;

import com.fasterxml.jackson.annotation.JsonRawValue;

/**
 * A saved equation or collection, as the API shows it.
 *
 * @param problems a JSON array
 */
record Item(String id, String title, @JsonRawValue String problems, boolean listed, String created) {}
