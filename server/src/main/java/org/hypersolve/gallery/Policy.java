package org.hypersolve.gallery;

import java.util.Optional;

/**
 * Who may do what in the gallery.
 *
 * @param operatorToken without one, there are no operator routes
 * @param savesPerHour for each client address
 * @param behindProxy whether the client's address is the last one in X-Forwarded-For
 */
public record Policy(Optional<String> operatorToken, int savesPerHour, boolean behindProxy) {}
