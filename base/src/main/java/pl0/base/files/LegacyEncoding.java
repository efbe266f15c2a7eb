package pl0.base.files;

import static java.util.Objects.requireNonNull;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The encodings from before Unicode that courses still use, the most widespread first. Nothing in a
 * file says which one it is in, so each knows the characters that its languages use most.
 */
enum LegacyEncoding {
  WESTERN("windows-1252", "äöüßéèàáíóúñçãõêâôåøæùîïûÄÖÜ“”’–«»\u00a0"),
  CHINESE(
      "GBK GB18030",
      "的一是不了在有个这中为上大到以要和用时来出就作于对分可主发能同工行过子说下而后多定法学所得之进等部自化高理起小实加量两"
          + "制机当使点从本去好开合还因由其然前外那与关各重新内数正反原又么比或但第向此变条只没结解问意建无系最代已通并直题程果"
          + "位入常文总次式设及求长基边级少图接较将组见计别期根运指区决被做必先回则任取据处给即保造口值整完类需按除传算序输注释"
          + "函调循环判断错误测试声明语句赋初始读写返参递归乘减否如阶积商余偶奇素公约倍号件符表达嵌套局全打印显示，。：；（）"),
  CYRILLIC("windows-1251", "оеаинтсрвлкмдпуяыьгзбчйіСПВ"),
  CENTRAL_EUROPEAN("windows-1250", "áéíóúýčďěňřšťůžąćęłńśźżőűöüăîş"),
  JAPANESE(
      "Shift_JIS windows-31j",
      "のにはをたがでてとしれさるすかならいっうくきこまもりつめあえけせん、。ーントスルラリクプタイデメグッシカコ" + "数計算値変合入力出最大小公約初期化表示手続処理結果関定回場素乗階"),
  KOREAN(
      "EUC-KR x-windows-949",
      "이다의는에을를하고가지한로기사서은도리자수대시어인정나일아부적해으들그있전상보주제스과구장라소면성화계만우원" + "요여위동값변산출력입함합램프최공약초반복문결호용조건선언터"),
  TRADITIONAL_CHINESE(
      "Big5 x-windows-950 Big5-HKSCS",
      "的一是不了在有個這中為上大到以要和用時來出就作於對分可主能行下後多定法得等小加量開合因前外與數正比或第變條結最程果"
          + "位入常總次式設求計運回則取值整算序輸註解函呼叫迴圈判斷錯誤測試宣告初始讀寫參遞乘減否如階公倍，。：；"),
  KOI8("KOI8-R", "оеаинтсрвлкмдпуяыьгзбчйСПВ"),
  GREEK("windows-1253", "αοιετσνηυρπκμλωδγχθφςάέήίόύώ"),
  TURKISH("windows-1254", "çğıöşüİ"),
  BALTIC("windows-1257", "ąčęėįšųūžāēīņļõäöü"),
  HEBREW("windows-1255", "יוהלארתבמשנעםדקחפסכן"),
  ARABIC("windows-1256", "اليمونرتبةعدسفكهقحج"),
  THAI("x-windows-874", "านรอกเงม่ยลวั้ีดทิตสะคปบหแ"),
  VIETNAMESE("windows-1258", "ăâêôơưđàáéíóú\u0300\u0301\u0303\u0309\u0323");

  /** More text than this would not change which encoding wins. */
  private static final int LONGEST_SAMPLE = 4000;

  private final String charsetNames;
  private final String commonCharacters;

  /** {@code charsetNames} has the usual charset, then those that extend it. */
  LegacyEncoding(String charsetNames, String commonCharacters) {
    this.charsetNames = charsetNames;
    this.commonCharacters = commonCharacters;
  }

  /** A file as each encoding that can hold its bytes reads it, the most natural text first. */
  static List<TextFile> readingsOf(byte[] bytes) {
    Map<TextFile, Integer> scores = new LinkedHashMap<>();
    for (LegacyEncoding encoding : values()) {
      TextFile reading = encoding.read(bytes);
      if (reading != null) {
        scores.put(reading, encoding.naturalness(reading));
      }
    }
    List<TextFile> readings = new ArrayList<>(scores.keySet());
    readings.sort(Comparator.comparingInt(reading -> -requireNonNull(scores.get(reading))));
    return readings;
  }

  private @Nullable TextFile read(byte[] bytes) {
    for (String name : charsetNames.split(" ", -1)) {
      if (Charset.isSupported(name) && Encodings.decodes(bytes, Charset.forName(name))) {
        return TextFile.of(bytes, Charset.forName(name));
      }
    }
    return null;
  }

  /** Scores how much a text looks like real writing in this encoding's languages. */
  private int naturalness(TextFile reading) {
    String text = "  " + reading.text() + " ";
    int score = 0;
    int bytes = 0;
    for (int i = 2; i < text.length() - 1 && bytes < LONGEST_SAMPLE; i++) {
      char character = text.charAt(i);
      if (character >= 0x80) {
        int size = String.valueOf(character).getBytes(reading.charset()).length;
        // Two random bytes seldom make a common character, so that counts for more.
        int points =
            commonCharacters.indexOf(character) >= 0
                ? 2 + size
                : Character.isLetter(character) ? size - 1 : -1;
        score += size * (isOutOfPlace(text, i) ? -1 : points);
        bytes += size;
      }
    }
    return score;
  }

  private static boolean isOutOfPlace(String text, int at) {
    char character = text.charAt(at);
    char before = text.charAt(at - 1);
    if (Character.isUpperCase(character) && Character.isLowerCase(before)) {
      return true;
    }
    // Accents are scattered among plain letters, and other scripts do not mix with them.
    return Character.UnicodeScript.of(character) == Character.UnicodeScript.LATIN
        ? before >= 0x80 && text.charAt(at - 2) >= 0x80
        : Character.isLetter(character)
            && (isPlainLetter(before) || isPlainLetter(text.charAt(at + 1)))
            && !isCjk(character);
  }

  private static boolean isCjk(char character) {
    return character >= 0x2E80;
  }

  private static boolean isPlainLetter(char character) {
    return character < 0x80 && Character.isLetter(character);
  }
}
