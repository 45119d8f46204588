package credal.worker.internal.support;

/** Keeps other people's text short. */
public final class Text {
  private Text() {}

  public static String shorten(String text, int longest) {
    if (text.length() <= longest) {
      return text;
    }
    int end = Character.isHighSurrogate(text.charAt(longest - 1)) ? longest - 1 : longest;
    return text.substring(0, end) + "...";
  }
}
