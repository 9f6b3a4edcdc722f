// Word gives each insertion lists of its own, so a list that was written in pieces counts from 1 in each.
import { storyPairs } from "../model/document.js";
import type { Model, Paragraph, Story } from "../model/types.js";
import { Session } from "./session.js";

interface Stray {
  story: Story;
  paragraph: Paragraph;
  level: number;
  /** The first paragraph of the list that it should be in. */
  leader: Paragraph;
}

/** The paragraphs that are not in the numbered list that is wanted for them. The text must already be as wanted. */
export function straysIn(model: Model, wanted: Model): Stray[] {
  return [...new Map(storyPairs(model, wanted))].flatMap(([story, partner]) => {
    const leaders = new Map<string, Paragraph>();
    return partner.paragraphs.flatMap(({ list, element }, index) => {
      const paragraph = story.paragraphs[index];
      if (list === undefined || !paragraph) return [];
      const leader = leaders.get(list) ?? paragraph;
      leaders.set(list, leader);
      const level = Number(element.child("w:pPr")?.find("w:ilvl")?.attribute("w:val") ?? 0);
      return leader.list === undefined || leader.list === paragraph.list ? [] : [{ story, paragraph, level, leader }];
    });
  });
}

export function rejoinLists(strays: Stray[]): Promise<void> {
  return Word.run(async (context) => {
    const session = await Session.open(context, [...new Set(strays.map(({ story }) => story))], () => undefined);
    const proxyOf = (paragraph: Paragraph): Word.Paragraph => session.findLast([paragraph]).proxy;
    const leaders = new Set(strays.map(({ leader }) => leader));
    const lists = new Map([...leaders].map((leader) => [leader, proxyOf(leader).list.load("id")]));
    for (const { paragraph } of strays) proxyOf(paragraph).load("isListItem");
    await context.sync();
    for (const { paragraph, level, leader } of strays) {
      const [proxy, list] = [proxyOf(paragraph), lists.get(leader)];
      if (proxy.isListItem) proxy.detachFromList();
      if (list) proxy.attachToList(list.id, level);
    }
    await context.sync();
  });
}
