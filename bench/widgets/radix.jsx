import {
  Accordion,
  Collapsible,
  Dialog,
  DropdownMenu,
  RadioGroup,
  Select,
  Slider,
  Switch,
  Tabs,
  Toolbar,
  Tooltip,
} from 'radix-ui';

const TEAS = ['Assam', 'Oolong', 'Sencha'];
const each = (render) => TEAS.map(render);

export default {
  dialog: (
    <Dialog.Root>
      <Dialog.Trigger>Terms</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content className="sheet">
          <Dialog.Title>Terms</Dialog.Title>
          <button type="button">Agree</button>
          <Dialog.Close>Close</Dialog.Close>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  tabs: (
    <Tabs.Root defaultValue="Assam">
      <Tabs.List aria-label="Teas">
        {each((tea) => (
          <Tabs.Trigger key={tea} value={tea}>
            {tea}
          </Tabs.Trigger>
        ))}
      </Tabs.List>
      {each((tea) => (
        <Tabs.Content key={tea} value={tea}>
          About {tea}
        </Tabs.Content>
      ))}
    </Tabs.Root>
  ),
  accordion: (
    <Accordion.Root type="single" defaultValue="Assam">
      {each((tea) => (
        <Accordion.Item key={tea} value={tea}>
          <Accordion.Header>
            <Accordion.Trigger>{tea}</Accordion.Trigger>
          </Accordion.Header>
          <Accordion.Content>About {tea}</Accordion.Content>
        </Accordion.Item>
      ))}
    </Accordion.Root>
  ),
  disclosure: (
    <Collapsible.Root>
      <Collapsible.Trigger>Brewing</Collapsible.Trigger>
      <Collapsible.Content>Three minutes</Collapsible.Content>
    </Collapsible.Root>
  ),
  menu: (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger>Add</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          {each((tea) => (
            <DropdownMenu.Item key={tea}>{tea}</DropdownMenu.Item>
          ))}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  ),
  combobox: (
    <Select.Root defaultValue="Assam">
      <Select.Trigger aria-label="Tea">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper">
          <Select.Viewport>
            {each((tea) => (
              <Select.Item key={tea} value={tea}>
                <Select.ItemText>{tea}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  ),
  radiogroup: (
    <RadioGroup.Root aria-label="Tea" defaultValue="Assam">
      {each((tea) => (
        <RadioGroup.Item key={tea} value={tea}>
          {tea}
        </RadioGroup.Item>
      ))}
    </RadioGroup.Root>
  ),
  slider: (
    <Slider.Root className="track" defaultValue={[50]}>
      <Slider.Thumb className="thumb" aria-label="Strength" />
    </Slider.Root>
  ),
  switch: <Switch.Root>Gift wrap</Switch.Root>,
  toolbar: (
    <Toolbar.Root aria-label="Teas">
      {each((tea) => (
        <Toolbar.Button key={tea}>{tea}</Toolbar.Button>
      ))}
    </Toolbar.Root>
  ),
  tooltip: (
    <Tooltip.Provider delayDuration={0}>
      <Tooltip.Root>
        <Tooltip.Trigger>Help</Tooltip.Trigger>
        <Tooltip.Content>Three digits</Tooltip.Content>
      </Tooltip.Root>
    </Tooltip.Provider>
  ),
};
