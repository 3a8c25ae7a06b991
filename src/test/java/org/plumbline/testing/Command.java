package org.plumbline.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import org.plumbline.cli.Main;

/** The outcome of one command line, run in this process. */
public record Command(int status, String out, String err) {

  public static Command run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Command(status, out.toString(), err.toString());
  }

  /** Fails, showing what was printed, unless the status is this one. */
  public Command expect(int wanted) {
    assertThat(status).as("status, after:%n%s%s", out, err).isEqualTo(wanted);
    return this;
  }
}
