/**
 * Files on servers, by HTTP and by XRootD. None of this is loaded until a job is given a URL.
 *
 * <p>{@link org.tamce.io.internal.remote.RemoteSource} guesses what a reader needs next, {@link
 * org.tamce.io.internal.remote.RemoteFile} has it fetched and repeats what fails, and a {@link
 * org.tamce.io.internal.remote.RangeClient} speaks the protocol. A {@link
 * org.tamce.common.DataException} is a refusal, which it is of no use to repeat; any other {@link
 * java.io.IOException} may pass.
 */
@NullMarked
package org.tamce.io.internal.remote;

import org.jspecify.annotations.NullMarked;
