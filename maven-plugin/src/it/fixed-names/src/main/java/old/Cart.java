package old;

/** A class for Java 8. */
public class Cart {}
