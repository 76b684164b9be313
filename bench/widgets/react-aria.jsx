import * as Aria from 'react-aria-components';

const TEAS = ['Assam', 'Oolong', 'Sencha'];
const each = (render) => TEAS.map(render);
const options = each((tea) => (
  <Aria.ListBoxItem key={tea} id={tea}>
    {tea}
  </Aria.ListBoxItem>
));

const disclosure = (tea) => (
  <Aria.Disclosure key={tea} id={tea}>
    <Aria.Heading>
      <Aria.Button slot="trigger">{tea}</Aria.Button>
    </Aria.Heading>
    <Aria.DisclosurePanel>About {tea}</Aria.DisclosurePanel>
  </Aria.Disclosure>
);

export default {
  dialog: (
    <Aria.DialogTrigger>
      <Aria.Button>Terms</Aria.Button>
      <Aria.ModalOverlay className="backdrop">
        <Aria.Modal className="sheet">
          <Aria.Dialog aria-label="Terms">
            <Aria.Button>Agree</Aria.Button>
            <Aria.Button slot="close">Close</Aria.Button>
          </Aria.Dialog>
        </Aria.Modal>
      </Aria.ModalOverlay>
    </Aria.DialogTrigger>
  ),
  tabs: (
    <Aria.Tabs>
      <Aria.TabList aria-label="Teas">
        {each((tea) => (
          <Aria.Tab key={tea} id={tea}>
            {tea}
          </Aria.Tab>
        ))}
      </Aria.TabList>
      {each((tea) => (
        <Aria.TabPanel key={tea} id={tea}>
          About {tea}
        </Aria.TabPanel>
      ))}
    </Aria.Tabs>
  ),
  accordion: <Aria.DisclosureGroup>{each(disclosure)}</Aria.DisclosureGroup>,
  menu: (
    <Aria.MenuTrigger>
      <Aria.Button>Add</Aria.Button>
      <Aria.Popover>
        <Aria.Menu>
          {each((tea) => (
            <Aria.MenuItem key={tea}>{tea}</Aria.MenuItem>
          ))}
        </Aria.Menu>
      </Aria.Popover>
    </Aria.MenuTrigger>
  ),
  listbox: (
    <Aria.ListBox aria-label="Tea" selectionMode="single">
      {options}
    </Aria.ListBox>
  ),
  combobox: (
    <Aria.ComboBox aria-label="Tea">
      <Aria.Input />
      <Aria.Popover>
        <Aria.ListBox>{options}</Aria.ListBox>
      </Aria.Popover>
    </Aria.ComboBox>
  ),
  radiogroup: (
    <Aria.RadioGroup aria-label="Tea" defaultValue="Assam">
      {each((tea) => (
        <Aria.Radio key={tea} value={tea}>
          {tea}
        </Aria.Radio>
      ))}
    </Aria.RadioGroup>
  ),
  slider: (
    <Aria.Slider aria-label="Strength" defaultValue={50}>
      <Aria.SliderTrack className="track">
        <Aria.SliderThumb className="thumb" />
      </Aria.SliderTrack>
    </Aria.Slider>
  ),
  switch: <Aria.Switch>Gift wrap</Aria.Switch>,
  toolbar: (
    <Aria.Toolbar aria-label="Teas">
      {each((tea) => (
        <Aria.Button key={tea}>{tea}</Aria.Button>
      ))}
    </Aria.Toolbar>
  ),
  grid: (
    <Aria.Table aria-label="Stock">
      <Aria.TableHeader>
        <Aria.Column isRowHeader>Tea</Aria.Column>
        <Aria.Column>Packets</Aria.Column>
      </Aria.TableHeader>
      <Aria.TableBody>
        {each((tea) => (
          <Aria.Row key={tea}>
            <Aria.Cell>{tea}</Aria.Cell>
            <Aria.Cell>12</Aria.Cell>
          </Aria.Row>
        ))}
      </Aria.TableBody>
    </Aria.Table>
  ),
  tooltip: (
    <Aria.TooltipTrigger delay={0}>
      <Aria.Button>Help</Aria.Button>
      <Aria.Tooltip>Three digits</Aria.Tooltip>
    </Aria.TooltipTrigger>
  ),
};
