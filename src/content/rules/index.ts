import { altPlaceholder } from './alternatives/alt-placeholder';
import { altRedundantWords } from './alternatives/alt-redundant-words';
import { audioTranscript } from './alternatives/audio-transcript';
import { canvasAlternative } from './alternatives/canvas-alternative';
import { iconFontAlternative } from './alternatives/icon-font-alternative';
import { silentVideoAlternative } from './alternatives/silent-video-alternative';
import { svgAlternative } from './alternatives/svg-alternative';
import { videoTranscript } from './alternatives/video-transcript';
import { accesskeyConflict } from './aria/accesskey-conflict';
import { activedescendantFocusable } from './aria/activedescendant-focusable';
import { ariaParentInterrupted } from './aria/aria-parent-interrupted';
import { ariaUnnameable } from './aria/aria-unnameable';
import { autofocusSkipsContent } from './aria/autofocus-skips-content';
import { compositeManyTabStops } from './aria/composite-many-tab-stops';
import { compositeNoTabStop } from './aria/composite-no-tab-stop';
import { controlledElementMissing } from './aria/controlled-element-missing';
import { customElementName } from './aria/custom-element-name';
import { expandedState } from './aria/expanded-state';
import { haspopupRole } from './aria/haspopup-role';
import { hoverWithoutFocus } from './aria/hover-without-focus';
import { idReference } from './aria/id-reference';
import { navigationMenuRole } from './aria/navigation-menu-role';
import { needlessTabStop } from './aria/needless-tab-stop';
import { redundantRole } from './aria/redundant-role';
import { tabPanel } from './aria/tab-panel';
import { tabSelected } from './aria/tab-selected';
import { bypassBlocks } from './bypass/bypass-blocks';
import { contentHeading } from './bypass/content-heading';
import { contentLandmark } from './bypass/content-landmark';
import { skipLinkMissing } from './bypass/skip-link-missing';
import { autocompleteMissing } from './forms/autocomplete-missing';
import { choiceGroupName } from './forms/choice-group-name';
import { editorName } from './forms/editor-name';
import { invalidFieldMessage } from './forms/invalid-field-message';
import { labelUnattached } from './forms/label-unattached';
import { pasteBlocked } from './forms/paste-blocked';
import { placeholderLabel } from './forms/placeholder-label';
import { requiredVisualOnly } from './forms/required-visual-only';
import { pageLanguageMismatch } from './language/page-language-mismatch';
import { partLanguageMismatch } from './language/part-language-mismatch';
import { unmarkedLanguage } from './language/unmarked-language';
import { anchorAsButton } from './links/anchor-as-button';
import { fragmentTarget } from './links/fragment-target';
import { labelSplit } from './links/label-split';
import { linkNameShared } from './links/link-name-shared';
import { linkNameTwoSites } from './links/link-name-two-sites';
import { linkNameVague } from './links/link-name-vague';
import { linkPurpose } from './links/link-purpose';
import { pageTitlePlaceholder } from './links/page-title-placeholder';
import { symbolName } from './links/symbol-name';
import { ariaHiddenText } from './relationships/aria-hidden-text';
import { cssOnlyContent } from './relationships/css-only-content';
import { cssReadingOrder } from './relationships/css-reading-order';
import { fakeHeading } from './relationships/fake-heading';
import { fakeList } from './relationships/fake-list';
import { headerWithoutCells } from './relationships/header-without-cells';
import { layoutTableMarkup } from './relationships/layout-table-markup';
import { pseudoTextContrast } from './relationships/pseudo-text-contrast';
import { tableWithoutHeaders } from './relationships/table-without-headers';
import type { StaticRule } from './static-rule';

/** The rules, grouped under the headings of the rule reference. */
export const STATIC_RULES_BY_TOPIC: Record<string, StaticRule[]> = {
  Forms: [
    autocompleteMissing,
    choiceGroupName,
    invalidFieldMessage,
    labelUnattached,
    pasteBlocked,
    placeholderLabel,
    editorName,
    requiredVisualOnly,
  ],
  'Text alternatives': [
    altPlaceholder,
    altRedundantWords,
    audioTranscript,
    canvasAlternative,
    iconFontAlternative,
    silentVideoAlternative,
    svgAlternative,
    videoTranscript,
  ],
  'Links and names': [
    anchorAsButton,
    fragmentTarget,
    linkNameVague,
    linkPurpose,
    linkNameShared,
    linkNameTwoSites,
    pageTitlePlaceholder,
    symbolName,
    labelSplit,
  ],
  Structure: [
    ariaHiddenText,
    cssOnlyContent,
    pseudoTextContrast,
    cssReadingOrder,
    fakeHeading,
    fakeList,
    headerWithoutCells,
    layoutTableMarkup,
    tableWithoutHeaders,
  ],
  Widgets: [
    accesskeyConflict,
    activedescendantFocusable,
    ariaParentInterrupted,
    ariaUnnameable,
    autofocusSkipsContent,
    compositeManyTabStops,
    compositeNoTabStop,
    controlledElementMissing,
    expandedState,
    haspopupRole,
    hoverWithoutFocus,
    idReference,
    navigationMenuRole,
    needlessTabStop,
    customElementName,
    redundantRole,
    tabPanel,
    tabSelected,
  ],
  'Repeated blocks': [bypassBlocks, contentHeading, contentLandmark, skipLinkMissing],
  Language: [pageLanguageMismatch, partLanguageMismatch, unmarkedLanguage],
};

export const STATIC_RULES: readonly StaticRule[] = Object.values(STATIC_RULES_BY_TOPIC).flat();
