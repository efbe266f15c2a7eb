package pl0.cli.testreports;

import static pl0.tester.results.ProgramRun.secondsOf;

import java.io.StringWriter;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;
import pl0.base.messages.UserText;
import pl0.cli.io.Streams;
import pl0.tester.results.Outputs;
import pl0.tester.results.TestResult;
import pl0.tester.results.TestResult.Status;

/** The XML that CI systems read. Its counts come first, so it is written at the end. */
public final class JunitTestReport implements TestReport {
  private final Streams streams;
  private final Outputs outputs;
  private final String suite;
  private final List<TestResult> results = new ArrayList<>();

  public JunitTestReport(Streams streams, Outputs outputs, @Nullable String label) {
    this.streams = streams;
    this.outputs = outputs;
    suite = label != null ? label : "pl0";
  }

  @Override
  public void add(TestResult result) {
    results.add(result);
  }

  @Override
  public void finish(Map<Status, Integer> counts) {
    StringWriter text = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeCharacters("\n");
      xml.writeStartElement("testsuite");
      xml.writeAttribute("name", legal(suite));
      xml.writeAttribute("tests", Integer.toString(results.size()));
      xml.writeAttribute(
          "time",
          secondsOf(results.stream().map(TestResult::time).reduce(Duration.ZERO, Duration::plus)));
      for (String element : List.of("failure", "error", "skipped")) {
        long count =
            results.stream().filter(result -> element.equals(elementFor(result.status()))).count();
        xml.writeAttribute(
            element.equals("skipped") ? element : element + "s", Long.toString(count));
      }
      for (TestResult result : results) {
        xml.writeCharacters("\n  ");
        write(result, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    streams.println(text.toString());
  }

  private static @Nullable String elementFor(Status status) {
    return switch (status) {
      case PASSED -> null;
      case FAILED, TIMEOUT -> "failure";
      case ERROR -> "error";
      case SKIPPED -> "skipped";
    };
  }

  private void write(TestResult result, XMLStreamWriter xml) throws XMLStreamException {
    xml.writeStartElement("testcase");
    xml.writeAttribute("classname", legal(suite));
    xml.writeAttribute("name", legal(result.name()));
    xml.writeAttribute("time", secondsOf(result.time()));
    String element = elementFor(result.status());
    if (element != null) {
      xml.writeStartElement(element);
      xml.writeAttribute("message", legal(result.summary()));
      if (result.status().isBad()) {
        xml.writeAttribute("type", result.status().id());
      }
      // GitLab shows only the element's text, so the reason stands there too.
      xml.writeCharacters(
          Stream.concat(
                  Stream.of(TestReport.reasonOf(result)),
                  TextTestReport.details(result.evidence(), outputs).stream())
              .map(JunitTestReport::legal)
              .collect(Collectors.joining("\n")));
      xml.writeEndElement();
    }
    xml.writeEndElement();
  }

  /** XML has no way to write control characters, or these two. */
  private static String legal(String text) {
    return UserText.printable(text).replaceAll("[\\uFFFE\\uFFFF]", "\uFFFD");
  }
}
