package org.chr4j.flink;

import java.util.function.Consumer;
import org.chr4j.flink.account.AccountAdaptiveHandler;
import org.chr4j.flink.account.AccountHandler;
import org.chr4j.runtime.Limits;
import org.chr4j.runtime.adaptive.AdaptiveHandler;
import org.chr4j.runtime.handler.ChrHandler;
import org.chr4j.runtime.search.PlainHandler;
import org.chr4j.runtime.term.Term;
import org.chr4j.runtime.term.Var;

/** Drives {@link Account} in either mode. An event is a key and commands: "a:pay(1);timer 5". */
class AccountRules extends KeyedRules<String, String, ChrHandler, String> {
  private static final long serialVersionUID = 1L;

  private final boolean adaptive;
  private final Order order;
  int handlersMade;

  AccountRules(boolean adaptive, Order order) {
    this.adaptive = adaptive;
    this.order = order;
  }

  @Override
  protected Order order() {
    return order;
  }

  @Override
  protected ChrHandler newHandler() {
    handlersMade++;
    ChrHandler handler = adaptive ? new AccountAdaptiveHandler() : new AccountHandler();
    handler.setLimits(Limits.none().withSteps(5_000));
    return handler;
  }

  @Override
  protected void listen(ChrHandler handler, KeyContext<String, String> context) {
    Consumer<String> emit = text -> context.emit(context.key() + " " + text);
    Var owner = context.variable("Owner");
    Consumer<Term> owned = value -> emit.accept("owner " + handler.printTerm(value));
    if (handler instanceof AccountHandler h) {
      h.onPairAdded(p -> emit.accept("pair " + p.low() + " " + p.high()));
      h.onDueAdded(d -> emit.accept("due " + d.amount() + " at " + d.now()));
      h.onBound(owner, owned);
    } else if (handler instanceof AccountAdaptiveHandler h) {
      h.onPairAdded(p -> emit.accept("pair " + p.low() + " " + p.high()));
      h.onDueAdded(d -> emit.accept("due " + d.amount() + " at " + d.now()));
      h.onBound(owner, owned);
    }
  }

  @Override
  protected void tell(ChrHandler handler, String event, KeyContext<String, String> context) {
    for (String command : event.substring(event.indexOf(':') + 1).split(";")) {
      String[] words = command.split(" ", 2);
      switch (words[0]) {
        case "timer" -> context.setTimer(Long.parseLong(words[1]));
        case "emit" -> context.emit(words[1]);
        case "show" -> context.emit(handler.toString());
        case "drop" -> context.dropHandler();
        case "interrupt" -> Thread.currentThread().interrupt();
        default -> tellGoal(handler, command, context);
      }
    }
  }

  @Override
  protected void tellTime(ChrHandler handler, long time, KeyContext<String, String> context) {
    tellGoal(handler, time == 13 ? "pay(-1)" : "clock(" + time + ")", context);
  }

  static void tellGoal(ChrHandler handler, String text, KeyContext<String, String> context) {
    Term goal = handler.parseTerm(text, context.variable("Owner"));
    if (handler instanceof PlainHandler plain) {
      plain.tellTerm(goal);
    } else {
      ((AdaptiveHandler) handler).tellTerm(goal);
    }
  }
}
