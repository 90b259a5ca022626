package org.tamce.io.input;

/**
 * A friend that a tree of a ROOT file names.
 *
 * @param owner the path of that tree
 * @param file as it is stored; empty for the same file
 */
public record StoredFriend(String owner, String alias, String file, String tree) {}
