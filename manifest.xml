<?xml version="1.0" encoding="UTF-8"?>
<OfficeApp
  xmlns="http://schemas.microsoft.com/office/appforoffice/1.1"
  xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
  xmlns:bt="http://schemas.microsoft.com/office/officeappbasictypes/1.0"
  xsi:type="TaskPaneApp">
  <Id>f4734538-01ed-4cf3-9353-48b13b5102fc</Id>
  <Version>1.0.0.0</Version>
  <ProviderName>Tagwright</ProviderName>
  <DefaultLocale>en-US</DefaultLocale>
  <DisplayName DefaultValue="Tagwright"/>
  <Description DefaultValue="Check ScopeStack tag templates, insert tags from a real project, and generate the document in Word."/>
  <IconUrl DefaultValue="https://localhost:3000/assets/icons/icon-32.png"/>
  <HighResolutionIconUrl DefaultValue="https://localhost:3000/assets/icons/icon-64.png"/>
  <SupportUrl DefaultValue="https://localhost:3000/index.html"/>
  <AppDomains>
    <AppDomain>https://app.scopestack.io</AppDomain>
  </AppDomains>
  <Hosts>
    <Host Name="Document"/>
  </Hosts>
  <Requirements>
    <Sets>
      <Set Name="WordApi" MinVersion="1.3"/>
    </Sets>
  </Requirements>
  <DefaultSettings>
    <SourceLocation DefaultValue="https://localhost:3000/taskpane.html"/>
  </DefaultSettings>
  <Permissions>ReadWriteDocument</Permissions>
  <VersionOverrides xmlns="http://schemas.microsoft.com/office/taskpaneappversionoverrides" xsi:type="VersionOverridesV1_0">
    <Hosts>
      <Host xsi:type="Document">
        <DesktopFormFactor>
          <GetStarted>
            <Title resid="Start.Title"/>
            <Description resid="Start.Tip"/>
            <LearnMoreUrl resid="Start.Url"/>
          </GetStarted>
          <ExtensionPoint xsi:type="PrimaryCommandSurface">
            <OfficeTab id="TabHome">
              <Group id="Tagwright.Group">
                <Label resid="Group.Label"/>
                <Icon>
                  <bt:Image size="16" resid="Group.Icon16"/>
                  <bt:Image size="32" resid="Group.Icon32"/>
                  <bt:Image size="80" resid="Group.Icon80"/>
                </Icon>
                <Control xsi:type="Button" id="Tagwright.Tags">
                  <Label resid="Tags.Label"/>
                  <Supertip>
                    <Title resid="Tags.Label"/>
                    <Description resid="Tags.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Tags.Icon16"/>
                    <bt:Image size="32" resid="Tags.Icon32"/>
                    <bt:Image size="80" resid="Tags.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Tagwright</TaskpaneId>
                    <SourceLocation resid="Tags.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Tagwright.Insert">
                  <Label resid="Insert.Label"/>
                  <Supertip>
                    <Title resid="Insert.Label"/>
                    <Description resid="Insert.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Insert.Icon16"/>
                    <bt:Image size="32" resid="Insert.Icon32"/>
                    <bt:Image size="80" resid="Insert.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Tagwright</TaskpaneId>
                    <SourceLocation resid="Insert.Url"/>
                  </Action>
                </Control>
                <Control xsi:type="Button" id="Tagwright.Generate">
                  <Label resid="Generate.Label"/>
                  <Supertip>
                    <Title resid="Generate.Label"/>
                    <Description resid="Generate.Tip"/>
                  </Supertip>
                  <Icon>
                    <bt:Image size="16" resid="Generate.Icon16"/>
                    <bt:Image size="32" resid="Generate.Icon32"/>
                    <bt:Image size="80" resid="Generate.Icon80"/>
                  </Icon>
                  <Action xsi:type="ShowTaskpane">
                    <TaskpaneId>Tagwright</TaskpaneId>
                    <SourceLocation resid="Generate.Url"/>
                  </Action>
                </Control>
              </Group>
            </OfficeTab>
          </ExtensionPoint>
        </DesktopFormFactor>
      </Host>
    </Hosts>
    <Resources>
      <bt:Images>
        <bt:Image id="Group.Icon16" DefaultValue="https://localhost:3000/assets/icons/icon-16.png"/>
        <bt:Image id="Group.Icon32" DefaultValue="https://localhost:3000/assets/icons/icon-32.png"/>
        <bt:Image id="Group.Icon80" DefaultValue="https://localhost:3000/assets/icons/icon-80.png"/>
        <bt:Image id="Tags.Icon16" DefaultValue="https://localhost:3000/assets/icons/tags-16.png"/>
        <bt:Image id="Tags.Icon32" DefaultValue="https://localhost:3000/assets/icons/tags-32.png"/>
        <bt:Image id="Tags.Icon80" DefaultValue="https://localhost:3000/assets/icons/tags-80.png"/>
        <bt:Image id="Insert.Icon16" DefaultValue="https://localhost:3000/assets/icons/insert-16.png"/>
        <bt:Image id="Insert.Icon32" DefaultValue="https://localhost:3000/assets/icons/insert-32.png"/>
        <bt:Image id="Insert.Icon80" DefaultValue="https://localhost:3000/assets/icons/insert-80.png"/>
        <bt:Image id="Generate.Icon16" DefaultValue="https://localhost:3000/assets/icons/generate-16.png"/>
        <bt:Image id="Generate.Icon32" DefaultValue="https://localhost:3000/assets/icons/generate-32.png"/>
        <bt:Image id="Generate.Icon80" DefaultValue="https://localhost:3000/assets/icons/generate-80.png"/>
      </bt:Images>
      <bt:Urls>
        <bt:Url id="Start.Url" DefaultValue="https://localhost:3000/index.html"/>
        <bt:Url id="Tags.Url" DefaultValue="https://localhost:3000/taskpane.html?view=tags"/>
        <bt:Url id="Insert.Url" DefaultValue="https://localhost:3000/taskpane.html?view=insert"/>
        <bt:Url id="Generate.Url" DefaultValue="https://localhost:3000/taskpane.html?view=generate"/>
      </bt:Urls>
      <bt:ShortStrings>
        <bt:String id="Start.Title" DefaultValue="Tagwright is ready"/>
        <bt:String id="Group.Label" DefaultValue="Tagwright"/>
        <bt:String id="Tags.Label" DefaultValue="Tags"/>
        <bt:String id="Insert.Label" DefaultValue="Insert tag"/>
        <bt:String id="Generate.Label" DefaultValue="Generate from project"/>
      </bt:ShortStrings>
      <bt:LongStrings>
        <bt:String id="Start.Tip" DefaultValue="Open a template, then choose Tags on the Home tab to check it."/>
        <bt:String id="Tags.Tip" DefaultValue="List the tags in this document, with every mistake and how to fix it."/>
        <bt:String id="Insert.Tip" DefaultValue="Pick a field from a project and insert its tag at the cursor."/>
        <bt:String id="Generate.Tip" DefaultValue="Fill this document with a ScopeStack project's data. You can restore the template afterwards."/>
      </bt:LongStrings>
    </Resources>
  </VersionOverrides>
</OfficeApp>
