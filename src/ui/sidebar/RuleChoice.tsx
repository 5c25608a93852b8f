import { memo, type ReactNode } from "react";
import { TEXTBOOK_RULES, textbookRuleOf } from "../../scenario/textbookRules";
import { chooseRule } from "../../state/rules";
import { useStore } from "../../state/store";
import { Select } from "../parts/Choice";

export const RuleChoice = memo(function RuleChoice(): ReactNode {
  const rule = useStore(({ scenario }) => textbookRuleOf(scenario));
  const index = TEXTBOOK_RULES.indexOf(rule);
  return (
    <div className="rule-choice" data-term="rule">
      <span>Rule</span>
      <Select
        label="Rule"
        value={rule.name}
        options={TEXTBOOK_RULES.map(({ name }) => [name, name])}
        onChange={(name) => chooseRule(TEXTBOOK_RULES.find((each) => each.name === name)!)}
      />
      {index > 0 && (
        <p className="fine" data-prose="words and letters">
          {rule.sentence}
        </p>
      )}
    </div>
  );
});
