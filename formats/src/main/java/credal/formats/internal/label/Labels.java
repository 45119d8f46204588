package credal.formats.internal.label;

import credal.formats.internal.number.Numeral;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Tells what a heading or a cell says, whatever its letter case, accents and punctuation. */
public final class Labels {
  /** Longer text is no label, and is not worth matching. */
  private static final int LONGEST = 200;

  private static final Pattern SLASH = Pattern.compile("[/\\\\|]");
  private static final Pattern BETWEEN_UNITS =
      Pattern.compile("[\\s()\\[\\]'’/]+|(?<=\\p{Sc})|(?=\\p{Sc})");
  private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]");

  private static final String PLAIN_OPTION =
      "(?:option|alternative|action|act|decision|choice|strategy|strategie|name)s?";
  private static final Pattern USUAL_CORNER = Pattern.compile(PLAIN_OPTION);
  private static final Pattern OPTIONS =
      Pattern.compile(
          "(?:(?:decision|investment|possible|available) )?(?:"
              + PLAIN_OPTION
              + "|courses? of action|(?:plan|project|product|investment|order|crop|design|treatment|portfolio)s?|polic(?:y|ies)"
              + "|supply|quantity|capacity|alternativen?|alternativas?|optionen|aktion(?:en)?|opcion(?:es)?)(?: (?:name|size|quantity))?");
  private static final Pattern STATES =
      Pattern.compile(
          "(?:(?:possible|future|market|economic|demand|weather) )?(?:(?:state|scenario|outcome|event|condition)s?|demand|weather|economy|market|nature"
              + "|(?:umwelt)?zustande?|szenari(?:o|en)|etats?|estados?|escenarios?)(?: of (?:nature|the (?:world|economy|market))| name| level)?");
  private static final Pattern STATE_NAME =
      Pattern.compile(
          ".*\\b(?:low|mid|medium|moderate|high|weak|strong|good|bad|poor|fair|(?:un)?favou?rable|boom|bust|recession|growth|stable|normal"
              + "|dry|wet|rainy?|sunny|sun|hot|cold|up|down|bull|bear|success|failure|demand|(?:s|state|scenario|θ) ?\\d+)\\b.*");
  private static final Pattern NOTES =
      Pattern.compile(
          "(?:\\w+ )?(?:(?:note|footnote|comment|remark|description|source|detail|explanation|assumption|reference|reason)s?|rationale|owner"
              + "|bemerkung(?:en)?|anmerkung(?:en)?|kommentar|notas?|remarques?|commentaires?)");
  private static final Pattern REMARK =
      Pattern.compile(
          "(?is)(?:(?:note|source|comment|remark|nb|n\\.b\\.)s? ?\\d?[:.]|[*†(]|#+ |//|```|(?:all )?(?:payoffs|profits|costs|values|figures|amounts|numbers) (?:are|in) ).*");
  private static final Pattern COUNTER =
      Pattern.compile("|n|no|nr|num|number|id|index|row|obs|sr no|s no|unnamed 0");
  private static final Pattern DRAWS =
      Pattern.compile(
          "(?:(?:psa|mc|mcmc|monte carlo|model|posterior|bootstrap|sim|simulation|n|no|i|id) ?)?"
              + "(?:draw|sim|simulation|run|trial|iter|iteration|sample|rep|replicate|replication|reali[sz]ation|ziehung|lauf|durchlauf|tirage|iteracion|simulacion)s?"
              + "(?: ?(?:no|nr|num|number|id|index|idx))?|psa");
  private static final Pattern CHAINS = Pattern.compile("chain|(?:random )?seed");
  private static final Pattern PLACEHOLDER =
      Pattern.compile(
          "(?is)n[/.]?a\\.?|nan|nil|null|none|tb[adc]|unknown|missing|true|false|-?inf(?:inity)?|err:\\d+|[#=].*|[^\\p{L}]*|[^\\p{L}]*\\d\\S*(?: \\S+)?");
  private static final Pattern UNITS = Pattern.compile("units?(?: of measure)?|currency|einheit");
  private static final Pattern UNIT_WORD =
      Pattern.compile(
          "(?i)|[-–—]|in|of|x|000s?|k|m|mn|bn|(?:thousand|million|billion|dollar|euro|pound|unit|ton|tonne|hour|day|point)s?|%|percent|kg|t|per|year|yr|month|ha");

  private Labels() {}

  /** Returns a text's words in lower case, with one space between them. */
  public static String words(String text) {
    String start = text.length() > LONGEST ? text.substring(0, LONGEST) : text;
    StringBuilder words = new StringBuilder();
    for (char c :
        Normalizer.normalize(start, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        words.append(c);
      } else if (Character.getType(c) != Character.NON_SPACING_MARK
          && !words.isEmpty()
          && words.charAt(words.length() - 1) != ' ') {
        words.append(' ');
      }
    }
    return words.toString().strip();
  }

  /** Returns the words outside any brackets, which mostly hold units. */
  public static String mainWords(String text) {
    return words(text.length() > LONGEST ? text : BRACKETED.matcher(text).replaceAll(" "));
  }

  /** Returns whether it is a heading, such as "Option", that no option would have as its name. */
  public static boolean isUsualCorner(String text) {
    return USUAL_CORNER.matcher(words(text)).matches();
  }

  /** Returns whether it is a word for options. */
  public static boolean meansOptions(String text) {
    return OPTIONS.matcher(mainWords(text)).matches();
  }

  /** Returns whether it is a word for states. */
  public static boolean meansStates(String text) {
    return STATES.matcher(mainWords(text)).matches();
  }

  /** Returns whether it is a word for options or states, or both as in "Order \ Demand". */
  public static boolean headsNames(String text) {
    return Stream.of(SLASH.split(text, 2))
        .anyMatch(part -> meansOptions(part) || meansStates(part));
  }

  /** Returns whether it is a name such as states usually have. */
  public static boolean isLikeStateName(String text) {
    return STATE_NAME.matcher(words(text)).matches();
  }

  /** Returns whether it heads notes. */
  public static boolean meansNotes(String text) {
    return NOTES.matcher(mainWords(text)).matches();
  }

  /** Returns whether it starts as a footnote does. */
  public static boolean startsRemark(String text) {
    return REMARK.matcher(text).matches();
  }

  /** Returns whether it heads a column that only counts the rows. */
  public static boolean meansCounter(String text) {
    return COUNTER.matcher(words(text)).matches();
  }

  /** Returns whether it heads the numbers of a simulation's draws. */
  public static boolean meansDraws(String text) {
    return DRAWS.matcher(mainWords(text)).matches();
  }

  /** Returns whether it heads the numbers of the chains or the seeds that draws come from. */
  public static boolean meansChains(String text) {
    return CHAINS.matcher(words(text)).matches();
  }

  /** Returns whether it stands where a number was meant, as "n/a", "#REF!" and "12 kg" do. */
  public static boolean isPlaceholder(String text) {
    return text.length() <= LONGEST && PLACEHOLDER.matcher(text).matches();
  }

  /** Returns whether it heads units. */
  public static boolean meansUnits(String text) {
    return UNITS.matcher(mainWords(text)).matches();
  }

  /** Returns whether it is a unit, such as "$000" or "(EUR million)". */
  public static boolean isUnit(String text) {
    return !text.isEmpty()
        && text.length() <= LONGEST
        && BETWEEN_UNITS
            .splitAsStream(text)
            .allMatch(word -> UNIT_WORD.matcher(word).matches() || Numeral.isCurrency(word));
  }
}
